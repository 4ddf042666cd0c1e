package pl.taryfa.transmission.store;

import org.springframework.data.jpa.repository.JpaRepository;

interface PointRepository extends JpaRepository<StoredPoint, String> {}
