package org.ordo.fedpro;

enum Transport {
    TCP(false, false),
    TLS(true, false),
    WEB_SOCKET(false, true),
    SECURE_WEB_SOCKET(true, true);

    final boolean secure;
    final boolean webSocket;

    Transport(boolean secure, boolean webSocket) {
        this.secure = secure;
        this.webSocket = webSocket;
    }
}
