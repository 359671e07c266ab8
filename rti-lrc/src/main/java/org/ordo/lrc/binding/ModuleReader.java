package org.ordo.lrc.binding;

import java.io.IOException;

/** Supplies the modules of a federate whose designators mean nothing on this machine. */
public interface ModuleReader {
    byte[] read(String designator) throws IOException;
}
