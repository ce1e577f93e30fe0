"""Scripts that run as processes of their own, and so import no more than they need."""
