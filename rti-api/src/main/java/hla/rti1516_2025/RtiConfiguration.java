package hla.rti1516_2025;

import java.io.Serializable;

/** How to connect to an RTI. Each part is empty until it is set. */
public class RtiConfiguration implements Serializable {
    private static final long serialVersionUID = 1L;

    private String configurationName = "";
    private String rtiAddress = "";
    private String additionalSettings = "";

    /** For subclasses; others call {@link #createConfiguration}. */
    protected RtiConfiguration() {}

    /** Returns a new configuration with nothing set. */
    public static RtiConfiguration createConfiguration() {
        return new RtiConfiguration();
    }

    /** Returns the name of a configuration that the RTI knows. */
    public String configurationName() {
        return configurationName;
    }

    /** Sets the name of a configuration that the RTI knows, and returns this configuration. */
    public RtiConfiguration withConfigurationName(String configurationName) {
        this.configurationName = configurationName;
        return this;
    }

    /** Returns where the RTI is found. */
    public String rtiAddress() {
        return rtiAddress;
    }

    /** Sets where the RTI is found, and returns this configuration. */
    public RtiConfiguration withRtiAddress(String rtiAddress) {
        this.rtiAddress = rtiAddress;
        return this;
    }

    /** Returns further settings, in the RTI's own syntax. */
    public String additionalSettings() {
        return additionalSettings;
    }

    /** Sets further settings, in the RTI's own syntax, and returns this configuration. */
    public RtiConfiguration withAdditionalSettings(String additionalSettings) {
        this.additionalSettings = additionalSettings;
        return this;
    }

    /** Leaves out the additional settings, which may hold a password. */
    @Override
    public String toString() {
        return "RtiConfiguration[configurationName=" + configurationName + ", rtiAddress=" + rtiAddress + "]";
    }
}
