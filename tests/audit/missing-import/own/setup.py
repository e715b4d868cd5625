from distutils.core import setup
import build_steps
