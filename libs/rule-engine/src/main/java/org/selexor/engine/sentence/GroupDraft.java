package org.selexor.engine.sentence;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.selexor.api.fleet.Attribute;
import org.selexor.model.request.RuleSpec;

/** A group while its sentence is being read. */
final class GroupDraft {
    /** How a group follows the one before it. */
    enum Joint {
        /** The first group, or one after a semicolon or with a name. */
        APART,
        AND,
        COMMA,
        /** After a colon or bracket, or with "of them": the group is a subset of the one before. */
        PART
    }

    /**
     * A clause and where it stands.
     *
     * @param trailing whether it follows the noun
     * @param lead the word before it, such as "with", "in" or ","
     * @param ofAll whether "all" or "both" precedes it
     * @param ofEach whether "each" precedes it
     */
    record Placed(Clause clause, boolean trailing, String lead, boolean afterComma, boolean ofAll, boolean ofEach) {
        Placed with(Clause other) {
            return new Placed(other, trailing, lead, afterComma, ofAll, ofEach);
        }
    }

    final int start;
    final Joint joint;
    final List<Placed> clauses = new ArrayList<>();

    /** Rules implied by other groups' clauses or by this group's own words. */
    final List<RuleSpec> implied = new ArrayList<>();

    /** The items listed after "one each in". Each becomes a group. */
    final List<Clause> branches = new ArrayList<>();

    String name;
    boolean named;

    @Nullable
    Integer count;

    @Nullable
    String noun;

    boolean hasNoun;
    boolean singular;
    boolean plural;

    /** Whether "a" stands before its noun, and not "a set of". */
    boolean indefinite;

    boolean spread;

    /** The position of the token that gave the count. */
    int countAt;

    /** The position of a vague word such as "small", which needs an amount to give it a meaning, or -1. */
    int vagueAt = -1;

    /** Whether "all" or "both" has been said of its clauses. */
    boolean ofAll;

    /** Whether the group was asked for with "list" or "which", so that a missing count means all. */
    boolean lists;

    /** Whether its count came as "at least 2", so that the rest of a larger group may be like it too. */
    boolean atLeast;

    GroupDraft(int start, String name, Joint joint) {
        this.start = start;
        this.name = name;
        this.joint = joint;
    }

    /** Whether the count is known, if only from "a node". */
    boolean isCounted() {
        return count != null || (singular && !plural && (hasNoun || !clauses.isEmpty()));
    }

    int size() {
        return requireNonNullElse(count, 1);
    }

    Stream<RuleSpec> rules() {
        return Stream.concat(clauses.stream().flatMap(placed -> placed.clause.rules().stream()), implied.stream());
    }

    boolean isAbout(@Nullable Attribute attribute) {
        return attribute != null && clauses.stream().anyMatch(placed -> attribute.equals(placed.clause.subject()));
    }

    /** Whether a word before its noun, or in place of it, is a value of the attribute. */
    boolean isHeadedBy(Attribute attribute) {
        return clauses.stream().anyMatch(placed -> !placed.trailing && attribute.equals(placed.clause.subject()));
    }
}
