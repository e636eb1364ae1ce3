"""What any lesson is made of: the script, questions, what-ifs and worksheet grids."""
