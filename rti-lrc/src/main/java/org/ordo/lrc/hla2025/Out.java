package org.ordo.lrc.hla2025;

import hla.rti1516_2025.AttributeHandleSet;
import hla.rti1516_2025.AttributeRegionAssociation;
import hla.rti1516_2025.DimensionHandleSet;
import hla.rti1516_2025.FederateHandleSaveStatusPair;
import hla.rti1516_2025.FederateHandleSet;
import hla.rti1516_2025.FederateRestoreStatus;
import hla.rti1516_2025.FederationExecutionInformation;
import hla.rti1516_2025.FederationExecutionInformationSet;
import hla.rti1516_2025.MessageRetractionReturn;
import hla.rti1516_2025.OrderType;
import hla.rti1516_2025.RangeBounds;
import hla.rti1516_2025.RegionHandleSet;
import hla.rti1516_2025.ResignAction;
import hla.rti1516_2025.RestoreFailureReason;
import hla.rti1516_2025.RestoreStatus;
import hla.rti1516_2025.SaveFailureReason;
import hla.rti1516_2025.SaveStatus;
import hla.rti1516_2025.SynchronizationPointFailureReason;
import hla.rti1516_2025.TimeQueryReturn;
import hla.rti1516_2025.time.LogicalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.Range;
import org.ordo.lrc.hla2025.value.OrdoAttributeHandleSet;
import org.ordo.lrc.hla2025.value.OrdoDimensionHandleSet;
import org.ordo.lrc.hla2025.value.OrdoFederateHandleSet;
import org.ordo.lrc.hla2025.value.OrdoFederationExecutionInformationSet;
import org.ordo.lrc.hla2025.value.OrdoRegionHandleSet;
import org.ordo.lrc.service.Dialect;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoDimensionHandle;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.lrc.value.OrdoRegionHandle;
import org.ordo.net.wire.FederationList;
import org.ordo.net.wire.StatusList;

/** The collections, records and constants of the 2025 API. */
final class Out implements Dialect {
    static final Out DIALECT = new Out();

    private Out() {}

    @Override
    public AttributeHandleSet attributes(List<Integer> handles) {
        return Dialect.fill(new OrdoAttributeHandleSet(), handles, OrdoAttributeHandle::new);
    }

    @Override
    public DimensionHandleSet dimensions(HandleSet handles) {
        return Dialect.fill(new OrdoDimensionHandleSet(), handles.toList(), OrdoDimensionHandle::new);
    }

    @Override
    public FederateHandleSet federates(List<Integer> handles) {
        return Dialect.fill(new OrdoFederateHandleSet(), handles, OrdoFederateHandle::new);
    }

    @Override
    public RegionHandleSet regions(List<Long> handles) {
        return Dialect.fill(new OrdoRegionHandleSet(), handles, OrdoRegionHandle::new);
    }

    @Override
    public FederationExecutionInformationSet federations(FederationList list) {
        return Dialect.fill(
                new OrdoFederationExecutionInformationSet(),
                list.getFederationsList(),
                each -> new FederationExecutionInformation(each.getName(), each.getTimeType()));
    }

    @Override
    public FederateHandleSaveStatusPair[] saveStatuses(StatusList list) {
        return list.getStatusesList().stream()
                .map(each -> new FederateHandleSaveStatusPair(
                        new OrdoFederateHandle(each.getFederate()), SaveStatus.valueOf(each.getStatus())))
                .toArray(FederateHandleSaveStatusPair[]::new);
    }

    @Override
    public FederateRestoreStatus[] restoreStatuses(StatusList list) {
        return list.getStatusesList().stream()
                .map(each -> new FederateRestoreStatus(
                        new OrdoFederateHandle(each.getFederate()),
                        new OrdoFederateHandle(each.getRestoredAs()),
                        RestoreStatus.valueOf(each.getStatus())))
                .toArray(FederateRestoreStatus[]::new);
    }

    @Override
    public MessageRetractionReturn retractionReturn(@Nullable OrdoMessageRetractionHandle handle) {
        return new MessageRetractionReturn(handle != null, handle);
    }

    @Override
    public TimeQueryReturn timeQuery(@Nullable Object time) {
        return new TimeQueryReturn(time != null, (LogicalTime<?, ?>) time);
    }

    @Override
    public RangeBounds rangeBounds(Range range) {
        return new RangeBounds(range.lower(), range.upper());
    }

    @Override
    public long lower(Object rangeBounds) {
        return ((RangeBounds) rangeBounds).lower;
    }

    @Override
    public long upper(Object rangeBounds) {
        return ((RangeBounds) rangeBounds).upper;
    }

    @Override
    public AttributeHandleSet attributesOf(Object association) {
        return ((AttributeRegionAssociation) association).ahset;
    }

    @Override
    public RegionHandleSet regionsOf(Object association) {
        return ((AttributeRegionAssociation) association).rhset;
    }

    @Override
    public OrderType orderType(boolean timestampOrder) {
        return timestampOrder ? OrderType.TIMESTAMP : OrderType.RECEIVE;
    }

    @Override
    public ResignAction resignAction(String name) {
        return ResignAction.valueOf(name);
    }

    @Override
    public SynchronizationPointFailureReason pointFailure(String name) {
        return SynchronizationPointFailureReason.valueOf(name);
    }

    @Override
    public SaveFailureReason saveFailure(String name) {
        return SaveFailureReason.valueOf(name);
    }

    @Override
    public RestoreFailureReason restoreFailure(String name) {
        return RestoreFailureReason.valueOf(name);
    }
}
