package org.ordo.lrc.core;

import java.util.Arrays;

/** The attribute or parameter values of one send. The arrays stay the caller's, and are copied before it returns. */
public final class Values {
    private int[] handles;
    private byte[][] values;
    private int size;

    public Values(int expectedSize) {
        handles = new int[expectedSize];
        values = new byte[expectedSize][];
    }

    public void add(int handle, byte[] value) {
        if (size == handles.length) {
            handles = Arrays.copyOf(handles, 2 * size + 1);
            values = Arrays.copyOf(values, 2 * size + 1);
        }
        handles[size] = handle;
        values[size++] = value;
    }

    int size() {
        return size;
    }

    int handle(int index) {
        return handles[index];
    }

    byte[] value(int index) {
        return values[index];
    }
}
