from distutils.command.build import build
import commands
