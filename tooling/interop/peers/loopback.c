// liblo listens on every interface, and has no option to choose one. Preloading this keeps it on loopback.

#include <errno.h>
#include <netinet/in.h>
#include <sys/syscall.h>
#include <unistd.h>

int bind(int socket, const struct sockaddr *address, socklen_t size) {
  if (address->sa_family != AF_INET) {
    errno = EAFNOSUPPORT;
    return -1;
  }
  struct sockaddr_in loopback = *(const struct sockaddr_in *)address;
  loopback.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  return syscall(SYS_bind, socket, &loopback, size);
}
