"""Has liblo send OSC messages over TCP as SLIP, which oscsend has no flag for. Each has one blob, given in hex."""

import sys
from ctypes import CDLL, c_void_p

liblo = CDLL("liblo.so.7")


def create(function, *args):
    function.restype = c_void_p
    return c_void_p(function(*args))


port, *blobs = sys.argv[1:]
address = create(liblo.lo_address_new_from_url, f"osc.tcp://127.0.0.1:{port}".encode())
liblo.lo_address_set_stream_slip(address, 1)
for blob in map(bytes.fromhex, blobs):
    message = create(liblo.lo_message_new)
    liblo.lo_message_add_blob(message, create(liblo.lo_blob_new, len(blob), blob))
    if liblo.lo_send_message(address, b"/blob", message) < 0:
        sys.exit("liblo could not send")
