package org.ordo.time.tuning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DirectedWeightedMultigraph;

/**
 * Finds the clock deviations with the least inconsistency, exactly.
 *
 * <p>The sum of {@code events * max(0, delay + d[from] - d[to] - CFM)} is the dual of a minimum-cost circulation in
 * which a link carries at most its events, at a cost of {@code CFM - delay} each. Complementary slackness then leaves a
 * system of difference constraints, whose solutions are all the optima. The least one that is not negative is taken:
 * it is unique, and sets no clock back further than it has to. The paper's Condition 1 is not imposed, since it has no
 * solution when a cycle of links is faster than CFM.
 */
public final class Tuner {
    /** The greatest delay or CFM: the solver takes a cost of a billion for infinite. */
    public static final long MAX_DELAY_US = 900_000_000;

    /** The greatest sum of events: the solver counts in 32 bits. */
    public static final long MAX_EVENTS = 900_000_000;

    /** Capacity scaling takes four times as long on these problems as plain successive shortest paths. */
    private static final int NO_SCALING = 1;

    private record Gap(int node, long leastUs) {}

    private Tuner() {}

    /** Gives each node's deviation, which is how far its clock is to run behind the wall clock. */
    public static long[] deviationsUs(int nodes, List<Flow> flows, long cfmUs) {
        check(nodes, flows, cfmUs);
        List<Flow> links = flows.stream()
                .filter(flow -> flow.events() > 0 && flow.from() != flow.to())
                .toList();
        if (links.stream().allMatch(link -> link.delayUs() <= cfmUs)) {
            return new long[nodes];
        }
        Map<Integer, Double> carried = circulate(links, cfmUs);
        List<List<Gap>> gaps =
                Stream.<List<Gap>>generate(ArrayList::new).limit(nodes).toList();
        for (int i = 0; i < links.size(); i++) {
            Flow link = links.get(i);
            long amount = Math.round(carried.getOrDefault(i, 0.0));
            if (amount < link.events()) {
                gaps.get(link.from()).add(new Gap(link.to(), link.delayUs() - cfmUs));
            }
            if (amount > 0) {
                gaps.get(link.to()).add(new Gap(link.from(), cfmUs - link.delayUs()));
            }
        }
        return leastSolution(gaps);
    }

    /** Gives the system's inconsistency degree (Definition 7). */
    public static double inconsistencyUs(List<Flow> flows, long[] deviationsUs, long cfmUs) {
        return flows.stream()
                .mapToDouble(flow -> flow.inconsistencyUs(deviationsUs, cfmUs))
                .sum();
    }

    private static void check(int nodes, List<Flow> flows, long cfmUs) {
        if (cfmUs < 0 || cfmUs > MAX_DELAY_US) {
            throw new IllegalArgumentException("a CFM of " + cfmUs + " us is out of range");
        }
        long room = MAX_EVENTS;
        for (Flow flow : flows) {
            if (Math.min(flow.from(), flow.to()) < 0
                    || Math.max(flow.from(), flow.to()) >= nodes
                    || flow.delayUs() < 0
                    || flow.delayUs() > MAX_DELAY_US
                    || flow.events() < 0
                    || flow.events() > room) {
                throw new IllegalArgumentException(flow + " is out of range");
            }
            room -= flow.events();
        }
    }

    private static Map<Integer, Double> circulate(List<Flow> links, long cfmUs) {
        Graph<Integer, Integer> graph = new DirectedWeightedMultigraph<>(null, null);
        for (int i = 0; i < links.size(); i++) {
            Flow link = links.get(i);
            graph.addVertex(link.from());
            graph.addVertex(link.to());
            graph.addEdge(link.from(), link.to(), i);
            graph.setEdgeWeight(i, (double) (cfmUs - link.delayUs()));
        }
        return new CapacityScalingMinimumCostFlow<Integer, Integer>(NO_SCALING)
                .getMinimumCostFlow(new MinimumCostFlowProblemImpl<>(
                        graph, node -> 0, link -> (int) links.get(link).events()))
                .getFlowMap();
    }

    /** Bellman and Ford's longest paths. That they exist proves the circulation and the deviations optimal. */
    private static long[] leastSolution(List<List<Gap>> gaps) {
        long[] deviationsUs = new long[gaps.size()];
        BitSet raised = new BitSet();
        raised.set(0, gaps.size());
        for (int round = 0; !raised.isEmpty(); round++) {
            if (round > gaps.size()) {
                throw new IllegalStateException("the circulation is not of minimum cost");
            }
            for (int node = raised.nextSetBit(0); node >= 0; node = raised.nextSetBit(node + 1)) {
                raised.clear(node);
                for (Gap gap : gaps.get(node)) {
                    if (deviationsUs[gap.node()] < deviationsUs[node] + gap.leastUs()) {
                        deviationsUs[gap.node()] = deviationsUs[node] + gap.leastUs();
                        raised.set(gap.node());
                    }
                }
            }
        }
        return deviationsUs;
    }
}
