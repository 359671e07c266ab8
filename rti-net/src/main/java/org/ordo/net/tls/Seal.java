package org.ordo.net.tls;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Encrypts and authenticates messages with AES-256-GCM, under a key that the executive has handed out. A sealed message
 * is its 12-byte nonce, its ciphertext and a 16-byte tag. Without a key, messages pass as they are.
 */
public final class Seal {
    public static final int KEY_BYTES = 32;

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;

    private final @Nullable Keyed keyed;

    private Seal(ByteString key, String purpose, boolean chained) {
        keyed = key.isEmpty() ? null : new Keyed(key, purpose, chained);
    }

    /** Makes a seal for datagrams. Only a seal with the same key and purpose opens them. */
    public static Seal ofDatagrams(ByteString key, String purpose) {
        return new Seal(key, purpose, false);
    }

    /** Makes a seal for one end of a stream, whose messages open only in their order and with none left out. */
    public static Seal ofStream(ByteString key) {
        return new Seal(key, "stream", true);
    }

    public static ByteString newKey() {
        return ByteString.copyFrom(random(KEY_BYTES));
    }

    public int overheadBytes() {
        return keyed == null ? 0 : NONCE_BYTES + TAG_BYTES;
    }

    public ByteBuffer close(ByteBuffer plain) {
        return keyed == null ? plain : keyed.close(plain);
    }

    /** Gives null for anything that was not sealed with this key, or has been changed since. */
    public @Nullable ByteBuffer open(ByteBuffer sealed) {
        return keyed == null ? sealed : keyed.open(sealed);
    }

    private static byte[] random(int count) {
        byte[] bytes = new byte[count];
        new SecureRandom().nextBytes(bytes);
        return bytes;
    }

    private static final class Keyed {
        private final SecretKeySpec key;
        private final boolean chained;
        private final Cipher cipher;
        /** It counts up from a random start, so the many seals of one key never meet. */
        private final ByteBuffer nextNonce = ByteBuffer.wrap(random(NONCE_BYTES));
        /** What a message is bound to: the purpose, or in a stream the nonce before it. */
        private byte[] context;

        Keyed(ByteString key, String purpose, boolean chained) {
            this.key = new SecretKeySpec(key.toByteArray(), "AES");
            this.chained = chained;
            context = purpose.getBytes(StandardCharsets.US_ASCII);
            try {
                cipher = Cipher.getInstance("AES/GCM/NoPadding");
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("this Java runtime lacks AES-GCM", e);
            }
        }

        synchronized ByteBuffer close(ByteBuffer plain) {
            byte[] nonce =
                    nextNonce.putLong(0, nextNonce.getLong(0) + 1).array().clone();
            ByteBuffer sealed = ByteBuffer.allocate(NONCE_BYTES + plain.remaining() + TAG_BYTES);
            try {
                return run(Cipher.ENCRYPT_MODE, nonce, plain, sealed.put(nonce));
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("a message cannot be encrypted", e);
            }
        }

        synchronized @Nullable ByteBuffer open(ByteBuffer sealed) {
            if (sealed.remaining() < NONCE_BYTES + TAG_BYTES) {
                return null;
            }
            byte[] nonce = new byte[NONCE_BYTES];
            sealed.get(nonce);
            try {
                return run(Cipher.DECRYPT_MODE, nonce, sealed, ByteBuffer.allocate(sealed.remaining() - TAG_BYTES));
            } catch (AEADBadTagException forged) {
                return null;
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("a message cannot be decrypted", e);
            }
        }

        private ByteBuffer run(int mode, byte[] nonce, ByteBuffer from, ByteBuffer to) throws GeneralSecurityException {
            cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce));
            cipher.updateAAD(context);
            cipher.doFinal(from, to);
            context = chained ? nonce : context;
            return to.flip();
        }
    }
}
