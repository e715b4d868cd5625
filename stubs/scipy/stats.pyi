from typing import Any

from numpy._kinds import Floats, to_floats

skew = kurtosis = sem = zscore = entropy = gmean = hmean = scoreatpercentile = to_floats

def pearsonr(*args: Any, **options: Any) -> tuple[Floats, Floats]: ...
spearmanr = kendalltau = ttest_ind = ttest_rel = ttest_1samp = ks_2samp = chisquare = pearsonr

def linregress(x: Any, y: Any = ...) -> tuple[float, float, float, float, float]: ...

class _Distribution:
    def pdf(self, *args: Any, **options: Any) -> Floats: ...
    logpdf = pmf = logpmf = cdf = logcdf = sf = ppf = isf = mean = std = var = pdf

norm: _Distribution
t = f = chi2 = expon = gamma = beta = lognorm = uniform = binom = poisson = norm
