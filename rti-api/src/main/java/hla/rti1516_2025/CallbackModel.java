package hla.rti1516_2025;

/** Whether callbacks come on the RTI's own thread, or on the federate's when it evokes them. */
public enum CallbackModel {
    HLA_IMMEDIATE,
    HLA_EVOKED
}
