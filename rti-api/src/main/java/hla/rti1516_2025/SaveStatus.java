package hla.rti1516_2025;

/** The stage of a save that a federate is in. */
public enum SaveStatus {
    NO_SAVE_IN_PROGRESS,
    FEDERATE_INSTRUCTED_TO_SAVE,
    FEDERATE_SAVING,
    FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE
}
