package org.selexor.engine.search;

import java.util.Arrays;

/** The largest flow through a network, by Dinic's method. Node 0 is the source and node 1 the sink. */
final class MaxFlow {
    static final int SOURCE = 0;
    static final int SINK = 1;

    /** Edge e and edge {@code e ^ 1} are each other's reverse. */
    private int[] head = new int[64];

    private int[] spare = new int[64];
    private int[] nextEdge = new int[64];
    private int[] firstEdge = {-1, -1};
    private int edges;

    /** Adds nodes, and gives the number of the first. */
    int addNodes(int count) {
        int first = firstEdge.length;
        firstEdge = Arrays.copyOf(firstEdge, first + count);
        Arrays.fill(firstEdge, first, first + count, -1);
        return first;
    }

    void addEdge(int from, int to, int capacity) {
        if (capacity > 0) {
            addArc(from, to, capacity);
            addArc(to, from, 0);
        }
    }

    private void addArc(int from, int to, int capacity) {
        if (edges == head.length) {
            head = Arrays.copyOf(head, 2 * edges);
            spare = Arrays.copyOf(spare, 2 * edges);
            nextEdge = Arrays.copyOf(nextEdge, 2 * edges);
        }
        head[edges] = to;
        spare[edges] = capacity;
        nextEdge[edges] = firstEdge[from];
        firstEdge[from] = edges++;
    }

    /** The largest flow, or {@code wanted} if that is less. */
    int upTo(int wanted) {
        int sent = 0;
        while (sent < wanted) {
            int[] level = levels();
            if (level[SINK] == 0) {
                break;
            }
            sent += push(SOURCE, wanted - sent, level, firstEdge.clone());
        }
        return sent;
    }

    private int[] levels() {
        int[] level = new int[firstEdge.length];
        int[] queue = new int[firstEdge.length];
        level[SOURCE] = 1;
        for (int read = 0, written = 1; read < written; read++) {
            for (int e = firstEdge[queue[read]]; e >= 0; e = nextEdge[e]) {
                if (spare[e] > 0 && level[head[e]] == 0) {
                    level[head[e]] = level[queue[read]] + 1;
                    queue[written++] = head[e];
                }
            }
        }
        return level;
    }

    private int push(int node, int offered, int[] level, int[] untried) {
        if (node == SINK) {
            return offered;
        }
        int sent = 0;
        for (; untried[node] >= 0; untried[node] = nextEdge[untried[node]]) {
            int e = untried[node];
            if (spare[e] > 0 && level[head[e]] == level[node] + 1) {
                int pushed = push(head[e], Math.min(offered - sent, spare[e]), level, untried);
                spare[e] -= pushed;
                spare[e ^ 1] += pushed;
                sent += pushed;
                if (sent == offered) {
                    break;
                }
            }
        }
        return sent;
    }
}
