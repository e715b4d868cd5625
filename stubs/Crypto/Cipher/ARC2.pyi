from ._cipher import block_size as block_size, new as new
