# An array of numpy has the kinds of its items beside its class.
import numpy as np
from numpy import *
from scipy import linalg


def made(unknown):
    np.zeros((2, 3))  # reveal: float | numpy.ndarray
    np.zeros(3, int)  # reveal: int | numpy.ndarray
    np.ones(3, dtype=np.uint8)  # reveal: int | numpy.ndarray
    np.ones(3, "f4")  # reveal: float | numpy.ndarray
    np.ones(3, "S4")  # reveal: numpy.ndarray | Any
    np.ones(3, unknown)  # reveal: numpy.ndarray | Any
    array([[1, 2], [3, 4]])  # reveal: int | numpy.ndarray
    array([1, 2], float)  # reveal: float | numpy.ndarray
    array(["a"])  # reveal: numpy.ndarray | Any
    array([])  # reveal: numpy.ndarray | Any
    arange(5)  # reveal: int | numpy.ndarray
    arange(0, 1, 0.5)  # reveal: float | numpy.ndarray
    arange(*unknown)  # reveal: Any


def worked_out(unknown):
    whole = arange(5)
    whole[1:][0]  # reveal: int | numpy.ndarray
    -whole * 2  # reveal: int | numpy.ndarray
    whole * 0.5  # reveal: float | numpy.ndarray
    whole + unknown  # reveal: numpy.ndarray | Any
    whole.T.sum(axis=0)  # reveal: int | numpy.ndarray
    whole.mean()  # reveal: float | numpy.ndarray
    whole.dot(ones(5))  # reveal: float | numpy.ndarray
    ones(5).dot(whole)  # reveal: float | numpy.ndarray
    sum(whole > 2)  # reveal: bool | numpy.ndarray
    sqrt(unknown)  # reveal: float | numpy.ndarray
    linalg.norm(unknown)  # reveal: float | numpy.ndarray
    max(1, 2)  # reveal: int
    whole.tostring()  # reveal: bytes


def guessed(unknown):
    unknown.shape[0]  # reveal: int
    unknown.astype(float)  # reveal: float | numpy.ndarray


def tested(value):
    if isinstance(value, np.ndarray):
        value  # reveal: int | numpy.ndarray | Any


tested(1)
tested(eval("x"))
