"""The Processing algorithms. They are thin: none holds a check."""
