from numpy._kinds import to_floats

erf = erfc = erfinv = gamma = gammaln = gammainc = beta = betaln = betainc = psi = digamma = to_floats
expit = logit = logsumexp = j0 = j1 = jn = jv = i0 = i1 = iv = kv = yv = to_floats
