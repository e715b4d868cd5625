from elsewhere import Base


class Blank: ...
class Ticket: ...
class Other(Base): ...

thing = Blank()
thing.__class__ = Ticket
thing.__class__ = Other


class Queue(list): ...


for cls in (Ticket, Queue):
    if not issubclass(cls, list):
        thing.__class__ = cls
