pi: float
c = h = hbar = G = g = e = R = k = N_A = m_e = m_p = epsilon_0 = mu_0 = speed_of_light = Boltzmann = Planck = pi
