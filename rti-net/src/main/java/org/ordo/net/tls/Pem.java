package org.ordo.net.tls;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ordo.net.io.SmallFile;

/** Reads certificates and private keys as OpenSSL writes them. No message quotes a file's content. */
final class Pem {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----([^-]*+)(-----END \\1-----)?");
    private static final int DER_SEQUENCE = 0x30;
    private static final int DER_OCTETS = 0x04;

    private Pem() {}

    static List<X509Certificate> certificates(Path file) throws IOException {
        List<X509Certificate> certificates = new ArrayList<>();
        try {
            for (MatchResult block : blocks(file, "CERTIFICATE")) {
                certificates.add((X509Certificate) CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(content(file, block))));
            }
        } catch (GeneralSecurityException e) {
            throw new IOException(file + " holds a damaged certificate: " + e.getMessage(), e);
        }
        return certificates;
    }

    /** Reads the key that belongs to a certificate, in PKCS #8 or in the traditional form of RSA and EC keys. */
    static PrivateKey key(Path file, X509Certificate certificate) throws IOException {
        MatchResult block = blocks(file, "PRIVATE KEY").get(0);
        if (block.group(1).startsWith("ENCRYPTED") || block.group(2).strip().equals("Proc")) {
            throw new IOException(file + " is encrypted; write a copy without a passphrase with \"openssl pkey\"");
        }
        PublicKey expected = certificate.getPublicKey();
        byte[] encoded = content(file, block);
        try {
            PrivateKey key = KeyFactory.getInstance(expected.getAlgorithm())
                    .generatePrivate(new PKCS8EncodedKeySpec(
                            block.group(1).equals("PRIVATE KEY") ? encoded : asPkcs8(encoded, expected)));
            if (isPair(key, expected)) {
                return key;
            }
        } catch (GeneralSecurityException damagedOrOfAnotherKind) {
            // Either way it is not this certificate's.
        }
        throw new IOException(
                file + " does not hold the key of the certificate for " + certificate.getSubjectX500Principal());
    }

    private static List<MatchResult> blocks(Path file, String kind) throws IOException {
        List<MatchResult> blocks = BLOCK.matcher(SmallFile.text(file))
                .results()
                .filter(block -> block.group(1).endsWith(kind))
                .toList();
        if (blocks.isEmpty()) {
            throw new IOException(file + " is not a PEM file with a line -----BEGIN " + kind + "-----");
        }
        return blocks;
    }

    private static byte[] content(Path file, MatchResult block) throws IOException {
        try {
            if (block.group(3) != null) {
                return Base64.getDecoder().decode(block.group(2).replaceAll("[\\h\\v]", ""));
            }
        } catch (IllegalArgumentException notBase64) {
            // Its message would quote the key.
        }
        throw new IOException("the " + block.group(1) + " in " + file + " is damaged or cut short");
    }

    /** PKCS #8 is a version, the algorithm as the public key names it, and the traditional form (RFC 5208). */
    private static byte[] asPkcs8(byte[] traditional, PublicKey key) {
        byte[] info = key.getEncoded();
        int start = info[1] < 0 ? 2 + (info[1] & 0x7F) : 2;
        ByteArrayOutputStream fields = new ByteArrayOutputStream();
        fields.writeBytes(new byte[] {2, 1, 0});
        fields.writeBytes(Arrays.copyOfRange(info, start, start + 2 + Byte.toUnsignedInt(info[start + 1])));
        fields.writeBytes(tagged(DER_OCTETS, traditional));
        return tagged(DER_SEQUENCE, fields.toByteArray());
    }

    private static byte[] tagged(int tag, byte[] content) {
        ByteBuffer der = ByteBuffer.allocate(4 + content.length).put((byte) tag);
        if (content.length > 0xFF) {
            der.put((byte) 0x82).put((byte) (content.length >> Byte.SIZE));
        } else if (content.length > 0x7F) {
            der.put((byte) 0x81);
        }
        der.put((byte) content.length).put(content);
        return Arrays.copyOf(der.array(), der.position());
    }

    private static boolean isPair(PrivateKey key, PublicKey expected) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "RSA", "RSASSA-PSS" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        signature.update(expected.getEncoded());
        byte[] signed = signature.sign();
        signature.initVerify(expected);
        signature.update(expected.getEncoded());
        return signature.verify(signed);
    }
}
