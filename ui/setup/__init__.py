"""What is to be checked: layers, fields, standard and scope."""
