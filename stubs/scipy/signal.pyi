from numpy import convolve as convolve, correlate as correlate
from numpy._kinds import to_floats

filtfilt = firwin = get_window = hilbert = detrend = savgol_filter = hamming = hann = hanning = blackman = to_floats
