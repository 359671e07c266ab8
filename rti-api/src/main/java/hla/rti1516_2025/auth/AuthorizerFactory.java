package hla.rti1516_2025.auth;

/** Makes one kind of authorizer; {@link AuthorizerFactoryFactory} finds it by name. */
public interface AuthorizerFactory {
    /** The name of the standard authorizer, which checks plain-text passwords. */
    String HLA_AUTHORIZER_NAME = "HLAauthorizer";

    /** Returns an authorizer. */
    Authorizer getAuthorizer();

    /** Returns the name by which this kind of authorizer is chosen. */
    String getName();
}
