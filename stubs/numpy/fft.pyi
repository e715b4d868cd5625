from ._kinds import to_floats, to_same

fft = ifft = rfft = irfft = fft2 = ifft2 = rfft2 = irfft2 = fftfreq = rfftfreq = to_floats
fftshift = ifftshift = to_same
