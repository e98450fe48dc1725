package org.selexor.engine.bits;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Bit sets as bare arrays of words. Two sets in one operation must have the same length. */
public final class Bits {
    private Bits() {}

    public static int words(int size) {
        return (size + 63) >>> 6;
    }

    public static long[] empty(int size) {
        return new long[words(size)];
    }

    public static boolean has(long[] set, int member) {
        return (set[member >>> 6] & (1L << member)) != 0;
    }

    public static void add(long[] set, int member) {
        set[member >>> 6] |= 1L << member;
    }

    public static void remove(long[] set, int member) {
        set[member >>> 6] &= ~(1L << member);
    }

    /** Adds {@code from} up to, but not including, {@code to}. */
    public static void addRange(long[] set, int from, int to) {
        for (int at = from; at < to; at = (at | 63) + 1) {
            set[at >>> 6] |= (-1L >>> (64 - Math.min(64, to - at))) << at;
        }
    }

    /** The first member that is at least {@code from}, or -1. */
    public static int next(long[] set, int from) {
        int word = from >>> 6;
        if (word >= set.length) {
            return -1;
        }
        long rest = set[word] & (-1L << from);
        while (rest == 0) {
            if (++word == set.length) {
                return -1;
            }
            rest = set[word];
        }
        return (word << 6) + Long.numberOfTrailingZeros(rest);
    }

    public static int count(long[] set) {
        int count = 0;
        for (long word : set) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The member that has {@code rank} smaller ones before it. */
    public static int select(long[] set, int rank) {
        int word = 0;
        int skip = rank;
        while (skip >= Long.bitCount(set[word])) {
            skip -= Long.bitCount(set[word++]);
        }
        long rest = set[word];
        for (; skip > 0; skip--) {
            rest &= rest - 1;
        }
        return (word << 6) + Long.numberOfTrailingZeros(rest);
    }

    public static boolean intersect(long[] a, long[] b) {
        for (int i = 0; i < a.length; i++) {
            if ((a[i] & b[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    public static long[] and(long[] a, long[] b) {
        long[] result = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = a[i] & b[i];
        }
        return result;
    }

    public static long[] andNot(long[] a, long[] b) {
        long[] result = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            result[i] = a[i] & ~b[i];
        }
        return result;
    }

    public static void addAll(long[] set, long[] more) {
        for (int i = 0; i < set.length; i++) {
            set[i] |= more[i];
        }
    }

    /** The members that pass. */
    public static long[] filter(long[] set, IntPredicate test) {
        long[] result = new long[set.length];
        for (int word = 0; word < set.length; word++) {
            for (long rest = set[word]; rest != 0; rest &= rest - 1) {
                if (test.test((word << 6) + Long.numberOfTrailingZeros(rest))) {
                    result[word] |= Long.lowestOneBit(rest);
                }
            }
        }
        return result;
    }

    public static IntStream stream(long[] set) {
        return IntStream.iterate(next(set, 0), member -> member >= 0, member -> next(set, member + 1));
    }
}
