from numpy._kinds import to_floats, to_same

fft = ifft = rfft = irfft = fft2 = ifft2 = fftfreq = dct = idct = to_floats
fftshift = ifftshift = to_same
