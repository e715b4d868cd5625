from typing import Any, Iterable

class _Transport:
    def write(self, data: bytes, addr: Any = ...) -> None: ...
    def writeSequence(self, data: Iterable[bytes]) -> None: ...

class Protocol:
    transport: _Transport
    def dataReceived(self, data: bytes) -> None: ...

class DatagramProtocol:
    transport: _Transport
    def datagramReceived(self, datagram: bytes, addr: Any) -> None: ...

class ProcessProtocol:
    transport: _Transport
    def outReceived(self, data: bytes) -> None: ...
    errReceived = outReceived
