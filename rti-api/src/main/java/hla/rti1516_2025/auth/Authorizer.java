package hla.rti1516_2025.auth;

/** Decides what the holder of credentials may do. */
public interface Authorizer {
    /** Decides on joining a federation execution under a name and a type. */
    AuthorizationResult authorizeFederateOperation(
            Credentials credentials, String federationName, String federateName, String federateType);

    /** Decides on an operation upon a federation execution, such as creating or destroying it. */
    AuthorizationResult authorizeFederationOperation(Credentials credentials, String federationName);

    /** Decides on connecting to the RTI. */
    AuthorizationResult authorizeRtiOperation(Credentials credentials);

    /** Returns the name by which this kind of authorizer is chosen. */
    String getName();
}
