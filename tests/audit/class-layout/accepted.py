from elsewhere import Base


class Blank: ...
class Ticket: ...
class Other(Base): ...

thing = Blank()
thing.__class__ = Ticket
thing.__class__ = Other
