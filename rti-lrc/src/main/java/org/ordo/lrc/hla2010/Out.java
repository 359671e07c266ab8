package org.ordo.lrc.hla2010;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.FederationExecutionInformationSet;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.RestoreStatus;
import hla.rti1516e.SaveStatus;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ordo.fom.HandleSet;
import org.ordo.lrc.hla2010.value.OrdoAttributeHandle;
import org.ordo.lrc.hla2010.value.OrdoAttributeHandleSet;
import org.ordo.lrc.hla2010.value.OrdoDimensionHandle;
import org.ordo.lrc.hla2010.value.OrdoDimensionHandleSet;
import org.ordo.lrc.hla2010.value.OrdoFederateHandle;
import org.ordo.lrc.hla2010.value.OrdoFederateHandleSet;
import org.ordo.lrc.hla2010.value.OrdoFederationExecutionInformationSet;
import org.ordo.lrc.hla2010.value.OrdoRegionHandle;
import org.ordo.lrc.hla2010.value.OrdoRegionHandleSet;
import org.ordo.net.wire.FederationList;
import org.ordo.net.wire.NameList;
import org.ordo.net.wire.StatusList;

/** Converts the core's results to the API's types. */
final class Out {
    private Out() {}

    static AttributeHandleSet attributes(List<Integer> handles) {
        return fill(new OrdoAttributeHandleSet(), handles, OrdoAttributeHandle::new);
    }

    static DimensionHandleSet dimensions(HandleSet handles) {
        return fill(new OrdoDimensionHandleSet(), handles.toList(), OrdoDimensionHandle::new);
    }

    static FederateHandleSet federates(List<Integer> handles) {
        return fill(new OrdoFederateHandleSet(), handles, OrdoFederateHandle::new);
    }

    static RegionHandleSet regions(List<Long> handles) {
        return fill(new OrdoRegionHandleSet(), handles, OrdoRegionHandle::new);
    }

    static FederationExecutionInformationSet federations(FederationList list) {
        return fill(
                new OrdoFederationExecutionInformationSet(),
                list.getFederationsList(),
                each -> new FederationExecutionInformation(each.getName(), each.getTimeType()));
    }

    static Set<String> names(NameList list) {
        return new LinkedHashSet<>(list.getNamesList());
    }

    static FederateHandleSaveStatusPair[] saveStatuses(StatusList list) {
        return list.getStatusesList().stream()
                .map(each -> new FederateHandleSaveStatusPair(
                        new OrdoFederateHandle(each.getFederate()), SaveStatus.valueOf(each.getStatus())))
                .toArray(FederateHandleSaveStatusPair[]::new);
    }

    static FederateRestoreStatus[] restoreStatuses(StatusList list) {
        return list.getStatusesList().stream()
                .map(each -> new FederateRestoreStatus(
                        new OrdoFederateHandle(each.getFederate()),
                        new OrdoFederateHandle(each.getRestoredAs()),
                        RestoreStatus.valueOf(each.getStatus())))
                .toArray(FederateRestoreStatus[]::new);
    }

    private static <F, T, S extends Set<T>> S fill(S set, List<F> from, Function<F, T> convert) {
        from.forEach(each -> set.add(convert.apply(each)));
        return set;
    }
}
