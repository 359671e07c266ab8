package hla.rti1516_2025;

/** What the RTI made of the additional settings of an {@link RtiConfiguration}. */
public enum AdditionalSettingsResultCode {
    SETTINGS_IGNORED,
    SETTINGS_FAILED_TO_PARSE,
    SETTINGS_APPLIED
}
