#!/bin/sh
# Makes the keys and certificates that the tests use. They are public, so they protect nothing.
set -eu
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work" ca.key' EXIT
printf '%s\n' '[ca]' 'default_ca=own' '[own]' "database=$work/index" "new_certs_dir=$work" 'rand_serial=yes' \
    'default_md=default' 'copy_extensions=copy' 'policy=any' '[any]' 'commonName=supplied' >"$work/config"
: >"$work/index"

# Takes a name, its issuer, an extension, and the kind of key.
new() {
    name=$1 issuer=$2 extension=$3
    shift 3
    openssl req -new -nodes -subj "/CN=Ordo test $name" -addext "$extension" -keyout "$name.key" -out "$work/csr" "$@"
    if [ "$issuer" = "$name" ]; then set -- -selfsign; else set -- -cert "$issuer.pem"; fi
    openssl ca -batch -notext -config "$work/config" -keyfile "$issuer.key" -in "$work/csr" -out "$name.pem" \
        -startdate 20000101000000Z -enddate 21000101000000Z "$@"
}
ec="-newkey ec -pkeyopt ec_paramgen_curve:P-256"
new ca ca basicConstraints=critical,CA:true $ec
new server ca subjectAltName=DNS:localhost,IP:127.0.0.1 $ec
new elsewhere ca subjectAltName=DNS:elsewhere.invalid $ec
new client ca extendedKeyUsage=clientAuth -newkey rsa:2048
new stranger stranger subjectAltName=DNS:localhost,IP:127.0.0.1 $ec
new edwards edwards subjectAltName=DNS:localhost -newkey ed25519
openssl pkey -in server.key -traditional -out server-traditional.key
openssl pkey -in client.key -traditional -out client-traditional.key
openssl pkey -in server.key -aes256 -passout pass:test -out server-encrypted.key
chmod 644 ./*.key
