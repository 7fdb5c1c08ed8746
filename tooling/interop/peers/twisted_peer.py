"""Greets with a netstring of its own, then answers each one with its bytes reversed."""

import sys

from twisted.internet import protocol, reactor
from twisted.protocols.basic import NetstringReceiver


class Reverser(NetstringReceiver):
    MAX_LENGTH = 1 << 24

    def connectionMade(self):
        self.sendString("héllo".encode())

    def stringReceived(self, string):
        self.sendString(string[::-1])


reactor.listenTCP(int(sys.argv[1]), protocol.Factory.forProtocol(Reverser), interface="127.0.0.1")
reactor.run()
