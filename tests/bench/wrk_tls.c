// Loaded into wrk, which has no option for any of this.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <openssl/ssl.h>
#include <stdlib.h>

// Each connection offers CURVES, and shows any certificate and key in the file CLIENT_CERTIFICATE.
SSL_CTX *SSL_CTX_new(const SSL_METHOD *method) {
    SSL_CTX *(*real)(const SSL_METHOD *) = dlsym(RTLD_NEXT, "SSL_CTX_new");
    SSL_CTX *context = real(method);
    if (!SSL_CTX_set1_groups_list(context, getenv("CURVES"))) abort();
    const char *file = getenv("CLIENT_CERTIFICATE");
    if (file && !SSL_CTX_use_certificate_chain_file(context, file)) abort();
    if (file && !SSL_CTX_use_PrivateKey_file(context, file, SSL_FILETYPE_PEM)) abort();
    return context;
}

// With FULL_HANDSHAKES, no connection resumes the session of the one before.
int SSL_clear(SSL *connection) {
    int (*real)(SSL *) = dlsym(RTLD_NEXT, "SSL_clear");
    if (getenv("FULL_HANDSHAKES")) SSL_set_session(connection, NULL);
    return real(connection);
}
