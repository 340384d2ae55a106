# Boost.Multiprecision is header-only. It is linked into a folder of its own, because a cross build
# must not see the other headers of the host that lie beside it.
find_path(DISKDEPTH_BOOST_DIR boost/multiprecision/cpp_int.hpp
  HINTS ENV BOOST_ROOT ENV HOMEBREW_PREFIX ENV CONDA_PREFIX PATHS /usr /usr/local /opt/homebrew
  PATH_SUFFIXES include NO_CMAKE_FIND_ROOT_PATH)
if(NOT DISKDEPTH_BOOST_DIR)
  message(FATAL_ERROR "Boost's headers are missing. Install libboost-dev, or set DISKDEPTH_BOOST_DIR.")
endif()
set(boost_headers ${PROJECT_BINARY_DIR}/boost-headers)
file(MAKE_DIRECTORY ${boost_headers})
file(CREATE_LINK ${DISKDEPTH_BOOST_DIR}/boost ${boost_headers}/boost RESULT link_fault SYMBOLIC)
if(link_fault) # Windows lets few users make links.
  file(COPY ${DISKDEPTH_BOOST_DIR}/boost DESTINATION ${boost_headers})
endif()
