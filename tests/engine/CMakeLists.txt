regraft_add_tests()
