from numpy._kinds import to_floats

cdist = pdist = euclidean = cosine = correlation = mahalanobis = to_floats
