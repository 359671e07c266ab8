package org.ordo.bench.federate;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What every federate of the benchmark does: it joins, waits for callbacks, and resigns. */
class Member extends NullFederateAmbassador {
    static final byte[] NO_TAG = {};

    private static final long PATIENCE_NS = 60_000_000_000L;
    private static final long WAIT_NS = 10_000_000;

    final Part part;
    final RTIambassador rti;

    private final Thread main = Thread.currentThread();
    private volatile @Nullable String fault;

    /** An interaction class that the federate publishes and subscribes to, with its one parameter. */
    record Channel(InteractionClassHandle interaction, ParameterHandle data) {}

    Member(Part part) throws RTIexception {
        this.part = part;
        rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    }

    /** Joins as the federate of that number. Number 0 creates the federation. */
    final void join(int number) throws RTIexception {
        CallbackModel model = part.timing().immediate() ? CallbackModel.HLA_IMMEDIATE : CallbackModel.HLA_EVOKED;
        if (part.settings().isEmpty()) {
            rti.connect(this, model);
        } else {
            rti.connect(this, model, part.settings());
        }
        if (number == 0) {
            URL[] modules = {Objects.requireNonNull(Member.class.getResource("/org/ordo/bench/workloads.xml"))};
            rti.createFederationExecution(part.federation(), modules, "HLAfloat64Time");
        }
        rti.joinFederationExecution("federate" + number, "bench", part.federation());
    }

    /** Resigns once all have finished, and destroys the federation once all have resigned. */
    static void leave(List<? extends Member> members, Cues cues) throws RTIexception {
        cues.pause();
        for (Member member : members) {
            member.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
        }
        cues.pause();
        Member first = members.get(0);
        if (first.part.rank() == 0) {
            first.rti.destroyFederationExecution(first.part.federation());
        }
    }

    final Channel declare(String name) throws RTIexception {
        InteractionClassHandle interaction = rti.getInteractionClassHandle("HLAinteractionRoot." + name);
        rti.publishInteractionClass(interaction);
        rti.subscribeInteractionClass(interaction);
        return new Channel(interaction, rti.getParameterHandle(interaction, "Data"));
    }

    final ObjectClassHandle entity() throws RTIexception {
        return rti.getObjectClassHandle("HLAobjectRoot.Entity");
    }

    /** Publishes the entities' one attribute in the first process, and subscribes to it in the others. */
    final AttributeHandle declareState() throws RTIexception {
        AttributeHandle state = rti.getAttributeHandle(entity(), "State");
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        attributes.add(state);
        if (part.rank() == 0) {
            rti.publishObjectClassAttributes(entity(), attributes);
        } else {
            rti.subscribeObjectClassAttributes(entity(), attributes);
        }
        return state;
    }

    final ParameterHandleValueMap values(Channel channel, byte[] data) throws RTIexception {
        ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
        values.put(channel.data(), data);
        return values;
    }

    final void await(BooleanSupplier condition, String what) throws RTIexception {
        long startNs = System.nanoTime();
        for (int polls = 1; fault == null && !condition.getAsBoolean(); polls++) {
            if (part.timing().immediate()) {
                LockSupport.parkNanos(WAIT_NS);
            } else {
                rti.evokeCallback(WAIT_NS / 1e9);
            }
            if (polls % 64 == 0 && System.nanoTime() - startNs > PATIENCE_NS) {
                fail("it gave up waiting for " + what);
            }
        }
        if (fault != null) {
            throw new IllegalStateException(fault);
        }
    }

    /** Ends the run at the next wait. A callback cannot throw for that, since the RTI would only log it. */
    final void fail(String cause) {
        fault = cause;
    }

    final void wake() {
        if (part.timing().immediate()) {
            LockSupport.unpark(main);
        }
    }
}
