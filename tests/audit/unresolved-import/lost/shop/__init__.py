from .costs import RATE  # may-fail: no module `.costs`
