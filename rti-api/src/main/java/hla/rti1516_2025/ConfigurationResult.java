package hla.rti1516_2025;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which parts of an {@link RtiConfiguration} a connection used. */
public class ConfigurationResult implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Whether the named configuration was used. */
    public final boolean configurationUsed;

    /** Whether the RTI's address was used. */
    public final boolean addressUsed;

    /** What became of the additional settings. */
    public final AdditionalSettingsResultCode additionalSettingsResultCode;

    /** The RTI's remarks, for a person to read. */
    public final String message;

    public ConfigurationResult(
            boolean configurationUsed,
            boolean addressUsed,
            AdditionalSettingsResultCode additionalSettingsResultCode,
            String message) {
        this.configurationUsed = configurationUsed;
        this.addressUsed = addressUsed;
        this.additionalSettingsResultCode = additionalSettingsResultCode;
        this.message = message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConfigurationResult that
                && configurationUsed == that.configurationUsed
                && addressUsed == that.addressUsed
                && additionalSettingsResultCode == that.additionalSettingsResultCode
                && Objects.equals(message, that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(configurationUsed, addressUsed, additionalSettingsResultCode, message);
    }

    @Override
    public String toString() {
        return "ConfigurationResult[configurationUsed=" + configurationUsed + ", addressUsed=" + addressUsed
                + ", additionalSettingsResultCode=" + additionalSettingsResultCode + ", message=" + message + "]";
    }
}
