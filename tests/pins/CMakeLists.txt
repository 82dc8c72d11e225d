add_test_program(pins pins.cpp)
