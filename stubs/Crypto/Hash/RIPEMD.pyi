from ._hash import digest_size as digest_size, new as new
