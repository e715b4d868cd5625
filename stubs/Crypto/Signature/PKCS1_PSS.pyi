from .PKCS1_v1_5 import new as new
