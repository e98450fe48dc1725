package org.selexor.engine.sentence;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.selexor.api.fleet.Attribute;
import org.selexor.engine.catalog.Catalog;

/** The words that mean the same in every fleet. */
final class Lexicon {
    static final Set<String> EACH = words("each every per");
    static final Set<String> ARTICLES = words("a an the");

    static final Set<String> TOTALS = words("total altogether overall");

    /** Prepositions that a place may follow. */
    static final Set<String> PLACE_PREPOSITIONS =
            words("in from on at across outside inside throughout within between among over");

    /** Words that introduce what a machine has. */
    static final Set<String> HAVING = words("with w/ having has have without w/o no where whose that which");

    static final Set<String> CONNECTORS = words(", ; . : ( ) ! ? — – - + & && and plus then also but while");

    static final Set<String> NEGATIONS = words("""
            not no non without w/o except excluding exclude excl outside besides ignoring ignore avoid avoiding skip skipping minus sans never neither
            none nobody nothing missing lacking lacks isn't aren't isnt arent don't dont doesn't doesnt can't cannot mustn't shouldn't won't""");

    /** Stop words: they can be skipped, and begin no value. */
    static final Set<String> GLUE = words("""
            a an the in from on at across inside throughout within of to for by with w/ into via among i i'd i'm i'll i've we we'd we're
            we'll we've you you've me my our is are be being been 's am has have having had got do does must should shall can could would will
            that which who what where whose they they're them their it its these those this there each either any all both please pls plz
            need needs needed want wants wanna like get give gimme find acquire grab pick choose select reserve allocate fetch list show
            take lend borrow send let just only so using running runs located based sitting hosted situated placed
            mounted racked attached plugged wired cabled powered fed installed equipped fitted supporting supports capable made
            manufactured built operated provided hanging belonging belong owned assigned behind thats whats im ive em covering spanning anywhere somewhere anything something ones""");

    /** Stop words that are not taken for a value even in capitals (emphasis) or after "with" (grammar). */
    static final Set<String> NEVER_STRESSED = words("""
            a an the i in from on at of to for with w/ all any both each either only just must need get please that which its their
            my our them it having has have is are be""");

    /** Words that can be skipped, unless the fleet has them as a value. */
    static final Set<String> FILLER = words("""
            thanks thank thx ty cheers hey hi hello ok okay yo kindly now asap currently today random randomly arbitrary whichever
            whatever looking look book provide use uses run make sure ensure support enabled required mandatory present worldwide
            globally lab fleet inventory pool physically geographically together right out up fine matter still really also
            free available idle online active healthy working alive usable spare unused unreserved ready connected operational
            set group batch bunch cluster exactly again though keep off backed holds hold sit sits live lives allowed else yet speak speaks serve serves offer offers was were chance inclusive pull ta mate handle handles consume consumes consuming simply urgently actually basically itself themselves hand bring return fine ideal""");

    static final String[] SAYS_NOTHING = phrases("""
            don't care which, don't care where, don't care what, dont care which, dont care where,
            doesn't matter which, doesn't matter where, doesn't matter, don't care, whichever ones, no matter where,
            no matter which, no other constraints, no other requirements, no preference, nothing else,
            nothing special, nothing fancy, in the world, around the world, across the world, around the globe,
            across the globe, each one, every one, at once, at the same time, if you can, at all, as well, too,
            on board, onboard, that 's it, you can find, to use, i don't care which, as long as, otherwise anything,
            otherwise any, otherwise whatever, any version, that one, just the one, as evenly as possible,
            nobody is using, nobody else is using, nobody 's using, no one is using, no one else is using,
            as widely as possible, as evenly as you can, hooked up, is enough, is plenty, would be great, would be good, will work,
            good morning, good afternoon, good evening, me again, is it possible, would it be possible, it is necessary,
            would you mind, do you mind, i'm after, we're after, i was wondering if, i wonder if, if you could,
            when you get a chance, in advance, many thanks, much appreciated, best regards, help me, hook me up,
            set me up, sort me out, spin up, check out, don't mind which, don't mind where, i don't mind which,
            does not matter which, it does not matter where, it doesn't matter where, would be nice, would be perfect,
            would be fine, for now, for a bit, for a while, for a moment""");

    /**
     * Words that can be skipped only before the request begins: "with a display" and "this afternoon" ask for
     * something.
     */
    static final Set<String> OPENERS = words("""
            sorry morning afternoon evening dear folks team guys u ya require requires request requesting obtain rent claim
            lock snag nab fancy finding getting giving picking searching search seeking suggest recommend identify tell
            display assign provision launch hoping hope love quickly""");

    /** Words for a machine that is not free. Only free machines are ever chosen, so "not busy" asks for nothing. */
    static final Set<String> UNAVAILABLE =
            words("busy taken reserved allocated offline down broken dead maintenance drained disconnected");

    /** Words that state a request's purpose, as in "for my test". */
    static final Set<String> PURPOSES = words("""
            test tests testing job jobs run runs experiment experiments benchmark benchmarks benchmarking training demo ci build builds
            measurement measurements campaign project study quick smoke regression nightly redundancy resilience failover ha dr backup backups comparison
            debugging calibration evaluation validation class course work workload workloads deployment setup session testbed cluster me us my our a an the some this""");

    /** What machines are wanted for, as in "for ceph" and "3 database replicas", unless the fleet has it as a value. */
    static final Set<String> SOFTWARE = words("""
            database db web app api cache ceph etcd kafka kubernetes k8s redis postgres mysql cassandra spark hadoop
            zookeeper consul raft mpi iperf render compute test build repro canary failover""");

    /** Nouns for a machine that never narrow a request, whatever the fleet's values. */
    static final Set<String> PLAIN_NOUNS = words(
            "vessel node machine host probe box boxen system unit instance computer item thing resource kit hardware gear equipment stuff");

    /** Nouns for a machine that narrow a request if the fleet has that kind of machine. */
    static final Set<String> NOUNS = words(
            "server board device vm vps rig target endpoint vantage point site location agent relay resolver sensor station pop droplet workstation");

    /** Nouns that name a group by its role, unless the fleet has them as a value. */
    static final Set<String> ROLES = words("""
            primary secondary replica backup standby client worker master leader follower controller coordinator hub peer sender
            receiver source destination origin mirror runner head""");

    /** Words that begin rules' phrases, and so are not taken for a place or for part of a value. */
    static final Set<String> KEYWORDS = words("""
            or nor per same different distinct separate unique another other others own as than more less fewer least most max min maximum
            minimum between over under above below near nearest closest spread split even evenly apart every everything best top single
            matching share sharing shared up about around farthest furthest cheapest highest lowest largest biggest smallest newest oldest fastest fewest worst""");

    private static final List<String> NAMING_ENDINGS = List.of("", "_id", "_name", " id", " name");

    /** Columns that may be unique to each machine, but whose names are not nouns for a machine. */
    private static final Set<String> NOT_NOUNS =
            words("id name hostname city country continent ip address mac serial url fqdn model note owner label tag");

    private static final Set<String> STRUCTURE = Stream.of(GLUE, CONNECTORS, NEGATIONS, KEYWORDS, NumberWords.all())
            .flatMap(Set::stream)
            .collect(toSet());

    private Lexicon() {}

    /** Splits a comma-separated list of phrases. */
    static String[] phrases(String text) {
        return text.split(",\\s++", -1);
    }

    /** Parses lines such as "a b: c d", mapping each word on the left to the words on the right. */
    static Map<String, List<String>> table(String lines) {
        var table = new HashMap<String, List<String>>();
        for (String line : lines.split("\n", -1)) {
            String[] sides = line.split(": ", -1);
            Stream.of(sides[0].split(" ", -1)).forEach(word -> table.put(word, List.of(sides[1].split(" ", -1))));
        }
        return table;
    }

    static Set<String> words(String text) {
        // A hash set is quicker than Set.of for words that it lacks, which most are.
        return new HashSet<>(List.of(text.split("\\s++", -1)));
    }

    /** Whether the token can only be grammar: no column, value or place begins with it. */
    static boolean isStructure(Token token) {
        return token.isEnd() || token.kind() == Token.Kind.SIGN || (token.isWord() && isStructure(token.text()));
    }

    static boolean isStructure(String word) {
        return STRUCTURE.contains(word);
    }

    /**
     * Whether the word is a noun for a machine. A fleet adds its own noun if a column such as "agent" or "relay_id"
     * tells its machines apart, or if every machine's name begins with the word.
     */
    static boolean isNoun(String singular, Catalog catalog) {
        if (PLAIN_NOUNS.contains(singular) || NOUNS.contains(singular) || ROLES.contains(singular)) {
            return true;
        }
        for (String ending : NAMING_ENDINGS) {
            if (catalog.attributes().contains(singular + ending)) {
                return !NOT_NOUNS.contains(singular)
                        && !ColumnName.isAWordOfHardware(singular)
                        && catalog.tellsNodesApart(new Attribute(singular + ending));
            }
        }
        return catalog.namesAllBeginWith(singular);
    }

    static boolean isPlainNoun(Token token) {
        String word = singular(token.text());
        return token.isNoun() && !NOUNS.contains(word) && !ROLES.contains(word);
    }

    static String singular(String word) {
        if (!word.endsWith("s")
                || word.length() < 3
                || word.endsWith("ss")
                || word.equals("vps")
                || word.equals("status")) {
            return word;
        }
        if (word.equals("shelves")) {
            return "shelf";
        } else if (word.endsWith("ies") && word.length() > 4) {
            return word.substring(0, word.length() - 3) + "y";
        }
        boolean es = word.endsWith("xes")
                || word.endsWith("ches")
                || word.endsWith("shes")
                || word.endsWith("sses")
                || word.equals("oses")
                || word.equals("statuses");
        return word.substring(0, word.length() - (es ? 2 : 1));
    }

    static boolean isPlural(String word) {
        return !singular(word).equals(word);
    }
}
