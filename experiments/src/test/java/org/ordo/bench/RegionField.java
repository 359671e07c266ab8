package org.ordo.bench;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ordo.exec.federation.Execution;
import org.ordo.exec.flow.FlowControl;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.exec.region.Region;
import org.ordo.exec.region.RegionTable;
import org.ordo.exec.state.FederationModel;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.fom.ObjectModel;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Peer;
import org.ordo.net.link.Urgency;
import org.ordo.net.wire.AttributeRegions;
import org.ordo.net.wire.AttributeSubscription;
import org.ordo.net.wire.ClassAttributes;
import org.ordo.net.wire.DimensionRange;
import org.ordo.net.wire.ModuleFile;
import org.ordo.net.wire.RegionDimensions;
import org.ordo.net.wire.RegionList;
import org.ordo.net.wire.RegionRanges;
import org.ordo.net.wire.Registration;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.time.TimeDomain;

/**
 * A real execution with square regions at random places on a square map. Half are update regions, each of an object
 * instance of one owner; the others are the subscription regions of four watchers, who get scope advisories.
 */
final class RegionField {
    private static final int SIDE = 100;
    private static final int WATCHERS = 4;
    private static final String FOM = """
            <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
              <objects><objectClass><name>HLAobjectRoot</name><objectClass><name>Unit</name>
                <attribute><name>Position</name>
                  <dimensions><dimension>X</dimension><dimension>Y</dimension></dimensions>
                  <transportation>HLAreliable</transportation><order>Receive</order>
                </attribute>
              </objectClass></objectClass></objects>
              <dimensions>
                <dimension><name>X</name><upperBound>1000000</upperBound></dimension>
                <dimension><name>Y</name><upperBound>1000000</upperBound></dimension>
              </dimensions>
              <switches><attributeScopeAdvisory isEnabled="true"/></switches>
            </objectModel>""";

    private final SplittableRandom random = new SplittableRandom(1516);
    private final List<Placed> placed = new ArrayList<>();
    private final Execution execution;
    private final List<Integer> dimensions;
    private final int mapSide;
    private long callbacks;

    private record Placed(Member creator, long handle) {}

    /** Sizes the map so that a region overlaps about this many of the other kind; fewer at its edges. */
    RegionField(int regions, double overlaps) {
        mapSide = (int) (2 * SIDE * Math.sqrt(regions / 2.0 / overlaps));
        ModuleFile module = ModuleFile.newBuilder()
                .setDesignator("map.xml")
                .setContent(ByteString.copyFromUtf8(FOM))
                .build();
        TimeDomain time = TimeDomain.find("", getClass().getClassLoader()).orElseThrow();
        execution =
                new Execution(new FederationState("map", time, FederationModel.create(null, List.of(module))), () -> 0);
        ObjectModel model = execution.state().model();
        dimensions = List.of(model.dimension("X").handle(), model.dimension("Y").handle());
        int unit = model.objectClass("Unit").handle();
        int position = model.objectClass("Unit").attribute("Position").handle();

        FlowControl flow = new FlowControl(FlowLimits.DEFAULT);
        List<Member> members = IntStream.rangeClosed(1, 1 + WATCHERS)
                .mapToObj(handle -> new Member(handle, "federate " + handle, "", flow.open(new Counter(), "")))
                .toList();
        members.forEach(execution::join);
        for (int i = 0; i < regions / 2; i++) {
            Member watcher = members.get(1 + i % WATCHERS);
            serve(
                    watcher,
                    Request.newBuilder()
                            .setSubscribeAttributes(AttributeSubscription.newBuilder()
                                    .setObjectClass(unit)
                                    .addWithRegions(newRegion(watcher, position))));
        }
        Member owner = members.get(0);
        serve(
                owner,
                Request.newBuilder()
                        .setPublishAttributes(ClassAttributes.newBuilder()
                                .setObjectClass(unit)
                                .addAttributes(position)));
        for (int i = 0; i < regions / 2; i++) {
            serve(
                    owner,
                    Request.newBuilder()
                            .setRegister(Registration.newBuilder()
                                    .setObjectClass(unit)
                                    .addRegions(newRegion(owner, position))));
        }
    }

    /** Moves any one region to any place, and gives the number of callbacks that this causes. */
    long moveOne() {
        long before = callbacks;
        Placed region = placed.get(random.nextInt(placed.size()));
        serve(
                region.creator(),
                Request.newBuilder().setCommitRegions(RegionList.newBuilder().addRegions(anywhere(region.handle()))));
        return callbacks - before;
    }

    private AttributeRegions.Builder newRegion(Member creator, int attribute) {
        Reply created = serve(
                creator,
                Request.newBuilder()
                        .setCreateRegion(RegionDimensions.newBuilder().addAllDimensions(dimensions)));
        RegionTable table = execution.state().regions();
        Region region = table.get(created.getHandle());
        // Nothing uses it yet, so the service would only look at its neighbours in vain, and slow the set-up.
        table.commit(
                region,
                RegionTable.ranges(
                        region, anywhere(region.handle()), execution.state().model()));
        placed.add(new Placed(creator, region.handle()));
        return AttributeRegions.newBuilder().addAttributes(attribute).addRegions(region.handle());
    }

    private RegionRanges anywhere(long region) {
        RegionRanges.Builder ranges = RegionRanges.newBuilder().setRegion(region);
        for (int dimension : dimensions) {
            long lower = random.nextInt(mapSide);
            ranges.addRanges(DimensionRange.newBuilder()
                    .setDimension(dimension)
                    .setLower(lower)
                    .setUpper(lower + SIDE));
        }
        return ranges.build();
    }

    private Reply serve(Member member, Request.Builder builder) {
        Request request = builder.build();
        for (ServiceGroup group : execution.groups()) {
            Reply reply = group.serve(member, request);
            if (reply != null) {
                return reply;
            }
        }
        throw new AssertionError("nobody serves " + request.getServiceCase());
    }

    /** Stands where a federate's link would. */
    private final class Counter implements Peer {
        @Override
        public void send(byte[] frame, Urgency urgency) {
            callbacks++;
        }

        @Override
        public void moveTo(Lane lane, Runnable task) {
            throw new AssertionError("an execution moves no peer");
        }

        @Override
        public void close() {
            throw new AssertionError("an execution closes no peer");
        }

        @Override
        public String host() {
            return "localhost";
        }
    }
}
