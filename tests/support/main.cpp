#define BOOST_TEST_MODULE truecurve
#include <boost/test/unit_test.hpp>
