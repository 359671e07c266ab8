package hla.rti1516_2025;

/** Why a synchronization point could not be registered. */
public enum SynchronizationPointFailureReason {
    SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE,
    SYNCHRONIZATION_SET_MEMBER_NOT_JOINED
}
