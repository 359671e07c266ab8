package org.ordo.lrc.core;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.ModuleFile;
import org.ordo.time.order.DeliveryOrder;
import org.ordo.time.order.OrderTraits;

/** The delivery orders on the class path, built-in and plugged in, and the names by which users choose a category. */
final class OrderCatalog {
    static final String TIMESTAMP = "timestamp";

    private static final String RELIABLE = "HLAreliable";
    private static final Map<String, String> ALIASES = aliases();
    private static final Map<String, ServiceLoader.Provider<DeliveryOrder>> PROVIDERS = new TreeMap<>();
    private static final List<OrderTraits> PLUG_INS = new ArrayList<>();

    static {
        ServiceLoader.load(DeliveryOrder.class, OrderCatalog.class.getClassLoader()).stream()
                .forEach(provider -> {
                    OrderTraits traits = provider.get().traits();
                    if (PROVIDERS.putIfAbsent(traits.transportation(), provider) == null
                            && !ALIASES.containsValue(traits.transportation())) {
                        PLUG_INS.add(traits);
                    }
                });
    }

    private OrderCatalog() {}

    static @Nullable DeliveryOrder newOrder(String transportation) {
        ServiceLoader.Provider<DeliveryOrder> provider = PROVIDERS.get(transportation);
        return provider == null ? null : provider.get();
    }

    static Set<String> transportations() {
        return PROVIDERS.keySet();
    }

    /** Gives the name of a category's transportation type, or {@link #TIMESTAMP}. */
    static String resolve(String category, Fault unknown) {
        String alias = ALIASES.get(category.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", ""));
        return Stream.concat(
                        Stream.ofNullable(alias),
                        Stream.concat(ALIASES.values().stream(), PROVIDERS.keySet().stream())
                                .filter(category::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> unknown.because("There is no category \"" + category
                        + "\". The choices are bestEffort,"
                        + " reliable, priority, timestamp, causal, ero, causalTotal"
                        + PLUG_INS.stream()
                                .map(traits -> ", " + traits.transportation())
                                .collect(Collectors.joining()) + "."));
    }

    /** Whether a plug-in has to know its destinations even in topology relay. */
    static boolean needsRoutes() {
        return PLUG_INS.stream().anyMatch(traits -> !traits.relaySuffices());
    }

    /** Gives a module that declares the plug-ins' transportation types, so that no FOM has to. */
    static List<ModuleFile> plugInModules() {
        if (PLUG_INS.isEmpty()) {
            return List.of();
        }
        String rows = PLUG_INS.stream()
                .map(traits -> "<transportation><name>"
                        + traits.transportation().replace("&", "&amp;").replace("<", "&lt;") + "</name><reliable>"
                        + (traits.reliable() ? "Yes" : "No") + "</reliable></transportation>")
                .collect(Collectors.joining());
        return List.of(ModuleFile.newBuilder()
                .setDesignator("OrdoPlugIns")
                .setContent(ByteString.copyFromUtf8(
                        "<objectModel><transportations>" + rows + "</transportations></objectModel>"))
                .build());
    }

    private static Map<String, String> aliases() {
        Map<String, String> aliases = new HashMap<>();
        Map.of(
                        "HLAbestEffort",
                        List.of("besteffort", "brec"),
                        RELIABLE,
                        List.of("reliable", "rrec"),
                        "OrdoPriority",
                        List.of("priority", "bp"),
                        TIMESTAMP,
                        List.of(TIMESTAMP, "rts"),
                        "OrdoCausal",
                        List.of("causal", "rco"),
                        "OrdoEro",
                        List.of("ero"),
                        "OrdoCausalTotal",
                        List.of("causaltotal", "rcto"))
                .forEach((transportation, names) -> names.forEach(name -> aliases.put(name, transportation)));
        return aliases;
    }
}
