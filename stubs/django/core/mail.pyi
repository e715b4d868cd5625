from typing import Any

def send_mail(subject: str, message: str, *args: Any, **options: Any) -> int: ...
mail_admins = mail_managers = send_mail
